import angular from 'angular';
import joinery from 'ng-joinery';

const CITIES: Record<string, string[]> = {
  Italy: ['Milan', 'Naples', 'Rome'],
  Portugal: ['Braga', 'Lisbon', 'Porto'],
};

class OrderController {
  static $inject = ['$timeout'];

  fields = [
    {
      key: 'address',
      label: 'Deliver to',
      fields: [
        { key: 'country', type: 'choice', label: 'Country', options: Object.keys(CITIES), required: true },
        { key: 'city', label: 'City', options: 'cities', dependsOn: ['country'], required: true },
      ],
    },
    {
      key: 'lines',
      type: 'repeat',
      label: 'Order',
      minItems: 1,
      item: {
        label: 'Line',
        fields: [
          {
            key: 'tea',
            type: 'suggest',
            label: 'Tea',
            options: ['Assam', 'Oolong', 'Sencha'],
            required: true,
          },
          { key: 'kilos', type: 'decimal', label: 'Kilograms', precision: 4, scale: 2, default: 1 },
        ],
      },
    },
    { key: 'extras', type: 'multiselect', label: 'Extras', options: ['Gift wrap', 'Printed invoice'] },
    { key: 'express', type: 'checkbox', label: 'Express delivery' },
  ];
  order = { address: { country: 'Portugal', city: 'Porto' }, lines: [{ tea: 'Sencha' }, { tea: 'Assam' }] };
  sources = {
    cities: ({ holder }: { holder: { country: string } }) => this.$timeout(() => CITIES[holder.country], 300),
  };

  constructor(private readonly $timeout: angular.ITimeoutService) {}
}

export default angular.module('examples.form.order', [joinery]).controller('OrderController', OrderController)
  .name;
