/** Without interpolation, so that it works whatever symbols an application has chosen for that. */
export const BUILDER_TEMPLATE = `
<div class="jn-builder-bar">
  <button type="button" class="jn-button" ng-repeat="action in ['undo', 'redo', 'import', 'export']"
    ng-click="$ctrl.act(action)" ng-prop-aria_disabled="!$ctrl.can(action)" ng-bind="$ctrl.texts[action]"></button>
  <input type="file" accept=".json,application/json" hidden ng-on-change="$ctrl.importPicked($event.target)">
  <div class="jn-message" role="status" ng-prop-text_content="$ctrl.notice" ng-class="{'jn-builder-fault': $ctrl.noticeIsFault}"></div>
</div>
<section>
  <div class="jn-builder-heading" jn-id="fields" ng-bind="$ctrl.texts.fields"></div>
  <div class="jn-builder-bar">
    <select ng-model="$ctrl.newType" ng-prop-aria_label="$ctrl.texts.newType" class="jn-button"
      ng-options="type as $ctrl.typeName(type) for type in $ctrl.texts.types"></select>
    <button type="button" class="jn-button" data-primary ng-click="$ctrl.add()" ng-bind="$ctrl.texts.add"></button>
  </div>
  <jn-tree nodes="$ctrl.working.fields" children-key="fields" id-key="$none" selected="$ctrl.selected" expanded="$ctrl.expanded"
    reorderable before-move="$ctrl.mayHold($parent, $node)" on-move="$ctrl.commit()" jn-labelledby="fields">
    <span jn-template="node"><span ng-bind="$node.label || $node.key"></span> <small ng-bind="$ctrl.typeName($node.type || 'text')"></small></span>
    <span jn-template="empty" ng-bind="$ctrl.texts.noFields"></span>
  </jn-tree>
  <div class="jn-builder-bar">
    <button type="button" class="jn-button" ng-repeat="action in ['up', 'down', 'remove']"
      ng-click="$ctrl.act(action)" ng-prop-aria_disabled="!$ctrl.can(action)" ng-bind="$ctrl.texts[action]"></button>
  </div>
</section>
<section role="group" jn-labelledby="settings">
  <div class="jn-builder-heading" jn-id="settings" ng-bind="$ctrl.texts.settings"></div>
  <div class="jn-status" ng-if="!$ctrl.draft" ng-bind="$ctrl.texts.noSelection"></div>
  <div class="jn-message jn-builder-fault" role="alert" ng-bind="$ctrl.settingFault"></div>
  <jn-form ng-if="$ctrl.draft" jn-reload-on="$ctrl.draft" fields="$ctrl.settings" model="$ctrl.draft" when-hidden="keep" on-change="$ctrl.edit($key)"></jn-form>
</section>
<section role="group" jn-labelledby="preview">
  <div class="jn-builder-heading" jn-id="preview" ng-bind="$ctrl.texts.preview"></div>
  <jn-form fields="$ctrl.preview" model="$ctrl.sample" sources="$ctrl.sources"></jn-form>
</section>`;
