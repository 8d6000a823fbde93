import { componentModule } from '../shared/modules';
import { addStyles } from '../shared/styles';
import { Position } from './position';

/** For a popup that is in the page only to be measured. */
const STYLES = `.uib-position-measure {
  display: block !important; visibility: hidden !important;
  position: absolute !important; top: -9999px !important; left: -9999px !important;
}`;

export default componentModule('position').service('$uibPosition', Position).run(addStyles(STYLES)).name;
