import type { Framework } from './framework.js';

/** `overrides` lists the simple class names of the parameters that the platform may leave null. */
export const ANDROID: Framework = {
  packages: ['android.', 'androidx.', 'butterknife.'],
  injects: ['BindView'],
  binds: ['Entity'],
  setUpMethods: ['onCreate', 'onCreateView', 'onViewCreated', 'onAttach', 'onFinishInflate'],
  fieldNames: ['CREATOR'],
  overrides: {
    onCreate: ['Bundle', 'PersistableBundle'],
    onCreateView: ['ViewGroup', 'Bundle', 'View'],
    onViewCreated: ['Bundle'],
    onActivityCreated: ['Bundle'],
    onCreateDialog: ['Bundle'],
    onPostCreate: ['Bundle'],
    onActivityResult: ['Intent'],
    onStartCommand: ['Intent'],
    getView: ['View'],
    getDropDownView: ['View'],
    onSaveInstanceState: [],
    onRestoreInstanceState: ['Parcelable'],
    onRequestPermissionsResult: [],
    onAttach: [],
    onCreateOptionsMenu: [],
    onOptionsItemSelected: [],
    onCreateViewHolder: [],
    onBindViewHolder: [],
    onDraw: [],
    onClick: [],
    writeToParcel: [],
    createFromParcel: [],
  },
};
