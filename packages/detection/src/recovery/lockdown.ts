import type { Profile } from '../profile/profile.js';

/** True from the owner's "No" until the password has been changed. */
export const isPasswordResetRequired = (profile: Profile | undefined): boolean =>
  profile?.exposed?.denied === true;
