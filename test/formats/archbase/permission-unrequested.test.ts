import { ruleCases } from '../../support/engine';
import { archbase } from '../../support/packages';
import { source } from '../../support/source';

const storing = (body, top) => [archbase, {}, source(`useStorage('a'); ${body}`, top), '/permissions/0'];

ruleCases('permission-unrequested', {
  fires: [
    storing(''),
    storing("sdk.permissions.request('notifications');"),
    storing('navigator.permissions.request(); useEffect(() => {}, [sdk]); if (!sdk) return;'),
  ],
  passes: [
    storing("const { permissions } = sdk; permissions.request('storage');"),
    storing('askAll(sdk);'),
    storing('<Child api={sdk.permissions} />;'),
    storing('sdk[part].request();'),
    storing('', "import './gone';"),
    [archbase, {}, source('')],
  ],
});
