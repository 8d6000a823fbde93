export const bundler = `import angular from 'angular';
import joinery from 'ng-joinery'; // or one feature: 'ng-joinery/tabs'
import 'ng-joinery/joinery.css';

angular.module('app', [joinery]);
`;

export const scriptTag = `<link rel="stylesheet" href="joinery.css" />
<script src="angular.min.js"></script>
<script src="joinery.min.js"></script>
<!-- Then list 'joinery' among your module's dependencies. -->
`;

export const taste = `<jn-tabs label="Account">
  <jn-tab label="Profile">
    <div class="field">
      <label jn-for="name">Your name</label>
      <input jn-id="name" ng-model="name" />
      <p>Hello, {{ name || 'stranger' }}.</p>
    </div>
  </jn-tab>
  <jn-tab label="Orders">
    Created when you opened it.
  </jn-tab>
</jn-tabs>
`;
