import { joinery, register } from '../../core/kit';
import { Id } from './id';
import { IdScope } from './id-scope';
import { Ids } from './ids-service';
import { Controls, DescribedBy, For, LabelledBy, Name } from './references';

register(joinery, Id, IdScope, For, Name, LabelledBy, DescribedBy, Controls).service('jnIds', Ids);

export default joinery.name;
export type { Ids };
