import { componentModule } from '../shared/modules';
import { pageLink } from './page-link';
import { createPaging } from './paging';

export default componentModule('paging')
  .factory('uibPaging', ['$parse', createPaging])
  .directive('uibPageLink', pageLink).name;
