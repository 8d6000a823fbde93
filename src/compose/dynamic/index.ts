import { joinery, register } from '../../core/kit';
import { Dynamic } from './dynamic';
import { TransclusionProbe } from './source';

export default register(joinery, Dynamic, TransclusionProbe).name;
