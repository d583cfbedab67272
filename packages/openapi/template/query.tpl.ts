import { optionalFolder } from './(options)/optional-folder.js';

export default optionalFolder('query');
