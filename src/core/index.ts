import { ConfigProvider } from './config';
import { Defaults } from './defaults';
import { joinery } from './module';
import { register } from './register';

export default register(joinery, Defaults).provider('jnConfig', ConfigProvider).name;

export * from './kit';
