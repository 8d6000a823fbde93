// Pages of plain UI Bootstrap markup, and what a person does on each. `vm` is the model that is compared.
const click = (selector) => (page) => page.locator(selector).first().click();
const hover = (selector) => (page) => page.locator(selector).first().hover();
const press = (key) => (page) => page.keyboard.press(key);
const type = (text) => (page) => page.keyboard.type(text);
const clickAway = (page) => page.mouse.click(780, 580);

module.exports = {
  tooltips: {
    markup: `<p class="text-center"><br><br><br>
      <button id="a" uib-tooltip="On top">A</button>
      <button id="b" uib-tooltip="At a corner" tooltip-placement="bottom-left" tooltip-append-to-body="true" tooltip-class="wide">B</button>
      <button id="c" uib-tooltip="No room on the left, so it moves" tooltip-placement="auto left" class="pull-left" tooltip-is-open="vm.isOpen">C</button></p>`,
    steps: [hover('#a'), hover('#b'), hover('#c'), clickAway],
  },
  popovers: {
    markup: `<script type="text/ng-template" id="note"><div><input aria-label="Note" ng-model="vm.note"></div></script>
      <p class="text-center"><br><br><br><button id="a" uib-popover="Plain text" popover-title="Title" popover-placement="right">A</button></p>
      <p class="text-center"><button id="b" uib-popover-template="'note'" popover-placement="bottom-right" popover-trigger="'outsideClick'" popover-is-open="vm.isOpen">B</button></p>`,
    steps: [click('#a'), click('#a'), click('#b'), click('.popover input'), type('Hi'), clickAway],
  },
  modals: {
    markup: `<script type="text/ng-template" id="edit"><div class="modal-header"><h2 class="modal-title">Edit</h2></div>
        <div class="modal-body"><input aria-label="Name" ng-model="vm.name"></div>
        <div class="modal-footer"><button id="more" ng-click="open({size: 'sm', template: '<h2>Sure?</h2>', windowClass: 'second'})">More</button>
        <button id="ok" ng-click="$close(vm.name)">OK</button></div></script>
      <button id="a" ng-click="open({templateUrl: 'edit'})">A</button>
      <button id="b" ng-click="open({templateUrl: 'edit', backdrop: 'static', keyboard: false, size: 'lg'})">B</button>`,
    steps: [
      click('#a'),
      click('.modal input'),
      type('Ada'),
      click('#more'),
      press('Escape'),
      clickAway,
      click('#b'),
      clickAway,
      press('Escape'),
      click('#ok'),
    ],
  },
  dropdowns: {
    markup: [
      'is-open="vm.isOpen" on-toggle="vm.toggled = open"',
      'dropdown-append-to-body keyboard-nav',
      'auto-close="outsideClick"',
    ]
      .map(
        (attributes, index) => `<div class="btn-group" uib-dropdown ${attributes}>
          <button id="t${index}" class="btn btn-default" uib-dropdown-toggle>Menu <span class="caret"></span></button>
          <ul uib-dropdown-menu><li><a href ng-click="vm.chosen = ${index}">Copy</a></li><li class="divider"></li><li><a href>Move</a></li></ul></div>`,
      )
      .join(''),
    steps: [
      click('#t0'),
      click('a:visible'),
      click('#t1'),
      press('ArrowDown'),
      press('Enter'),
      click('#t2'),
      click('a:visible'),
      clickAway,
    ],
  },
  tabs: {
    markup: `<uib-tabset active="vm.active" justified="true"><uib-tab heading="One" select="vm.seen = 1">First</uib-tab>
        <uib-tab select="vm.seen = 2" deselect="vm.left = $selectedIndex"><uib-tab-heading><b>Two</b></uib-tab-heading>Second</uib-tab>
        <uib-tab heading="Off" disable="true">Third</uib-tab></uib-tabset>
      <uib-tabset type="pills" vertical="true"><uib-tab ng-repeat="name in ['Oak', 'Elm']" heading="{{name}}">{{name}} wood</uib-tab></uib-tabset>`,
    steps: [click('a:text("Elm")'), click('b'), click('a:text("One")')],
  },
  'accordion and collapse': {
    markup: `<uib-accordion><div uib-accordion-group class="panel-default" heading="One" is-open="vm.one">First</div>
        <div uib-accordion-group class="panel-info" is-open="vm.two"><uib-accordion-heading><b>Two</b></uib-accordion-heading>Second</div></uib-accordion>
      <button id="a" ng-click="vm.isHidden = !vm.isHidden">Toggle</button><div uib-collapse="vm.isHidden" collapsed="vm.done = true"><p class="well">More</p></div>`,
    steps: [click('.accordion-toggle'), click('b'), click('b'), click('#a'), click('#a')],
  },
  'alerts and progress': {
    markup: `<div uib-alert ng-if="!vm.isClosed" class="alert-warning" close="vm.isClosed = true">Careful</div>
      <uib-progressbar value="vm.isClosed ? 150 : 50" max="200" type="success" class="progress-striped">Half</uib-progressbar>
      <uib-progress><uib-bar value="20" type="info">A</uib-bar><uib-bar value="30" type="danger">B</uib-bar></uib-progress>`,
    steps: [click('.close')],
  },
  carousel: {
    markup: `<div uib-carousel active="vm.active" ng-init="vm.active = 0"><div uib-slide ng-repeat="name in ['Oak', 'Elm', 'Ash']" index="$index">
      <p class="jumbotron text-center">{{name}}</p></div></div>`,
    steps: [click('.right'), click('.carousel-indicators li:last-child'), click('.right'), click('.left')],
  },
  buttons: {
    markup: `<div class="btn-group"><label class="btn btn-default" ng-model="vm.side" uib-btn-radio="'left'" uncheckable>Left</label>
        <label class="btn btn-default" ng-model="vm.side" uib-btn-radio="'right'">Right</label></div>
      <button class="btn btn-primary" ng-model="vm.on" uib-btn-checkbox btn-checkbox-true="1" btn-checkbox-false="0">On</button>`,
    steps: [
      click('label:text("Right")'),
      click('label:text("Left")'),
      click('label:text("Left")'),
      click('button'),
      click('button'),
    ],
  },
  'pagination, pager and rating': {
    markup: `<ul uib-pagination ng-init="vm.page = 1" ng-model="vm.page" total-items="200" max-size="5" boundary-links="true" force-ellipses="true" num-pages="vm.pages"></ul>
      <ul uib-pager ng-model="vm.page" total-items="200"></ul><span uib-rating ng-model="vm.stars" on-hover="vm.over = value"></span>`,
    steps: [
      click('a:text-is("5")'),
      click('.pagination-last a'),
      click('.previous a'),
      click('a:text("...")'),
      click('i:nth-of-type(4)'),
      clickAway,
    ],
  },
  typeahead: {
    markup: `<input aria-label="Wood" class="form-control" ng-model="vm.wood" typeahead-on-select="vm.label = $label" typeahead-no-results="vm.none"
      uib-typeahead="wood.id as wood.name for wood in [{id: 1, name: 'Ash'}, {id: 2, name: 'Aspen'}, {id: 3, name: 'Oak'}] | filter: $viewValue">`,
    steps: [
      click('input'),
      type('as'),
      press('ArrowDown'),
      press('Enter'),
      type('x'),
      press('Control+a'),
      type('o'),
      click('li a'),
    ],
  },
  'date picker': {
    markup: `<div uib-datepicker ng-model="vm.date" datepicker-options="{startingDay: 1}"></div>`,
    steps: [
      click('td button:has-text("15")'),
      click('.uib-right'),
      click('.uib-title'),
      click('.uib-title'),
      click('td button:has-text("2030")'),
      click('td button:has-text("May")'),
      click('td button:has-text("20")'),
    ],
  },
  'date popup and time picker': {
    markup: `<p class="input-group"><input id="day" aria-label="Day" class="form-control" uib-datepicker-popup="dd.MM.yyyy" ng-model="vm.date" is-open="vm.isOpen">
        <span class="input-group-btn"><button id="a" class="btn btn-default" ng-click="vm.isOpen = true">Pick</button></span></p>
      <div uib-timepicker ng-model="vm.date" minute-step="15" class="pull-right"></div>`,
    steps: [
      click('#day'),
      type('14.03.2027'),
      click('#a'),
      click('td button:has-text("20")'),
      click('.uib-increment.hours a'),
      click('.uib-decrement.minutes a'),
      click('.am-pm button'),
      click('#a'),
      click('.uib-clear'),
    ],
  },
};
