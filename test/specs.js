/* global SPEC_FILES */
// The entry of the specs' bundle. SPEC_FILES comes from support/runner/webpack.config.js.
import './support/hooks';

const specs = require.context('.', true, SPEC_FILES);
specs.keys().forEach(specs);
