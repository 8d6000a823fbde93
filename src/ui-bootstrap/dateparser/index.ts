import { componentModule } from '../shared/modules';
import { DateParser } from './date-parser';

export default componentModule('dateparser').service('uibDateParser', DateParser).name;
