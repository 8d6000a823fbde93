import angular from 'angular';
import joinery from 'ng-joinery';

class OutlineController {
  book = { heading: 'Woodwork', pages: [1, 240], sections: [{ heading: 'Dovetails' }] };
  schema = {
    type: 'object',
    required: ['heading'],
    properties: {
      heading: { type: 'string', title: 'Heading' },
      pages: {
        type: 'array',
        title: 'Pages',
        items: [
          { type: 'integer', title: 'From' },
          { type: 'integer', title: 'To' },
        ],
        additionalItems: false,
      },
      sections: { type: 'array', title: 'Sections', items: { $ref: '#', title: 'Section' } },
    },
  };
}

export default angular
  .module('examples.schema.outline', [joinery])
  .controller('OutlineController', OutlineController).name;
