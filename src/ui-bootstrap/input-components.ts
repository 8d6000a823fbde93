import buttons from './buttons';
import debounce from './debounce';
import pager from './pager';
import pagination from './pagination';
import paging from './paging';
import rating from './rating';
import tabindex from './tabindex';
import typeahead from './typeahead';

export const inputComponents = [buttons, debounce, pager, pagination, paging, rating, tabindex, typeahead];
