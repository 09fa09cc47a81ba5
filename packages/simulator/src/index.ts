export type { Label, Simulated, SimulatedEvent } from './simulated.js';
export { CAMPAIGNS, type CampaignName } from './scenarios/campaigns.js';
export { accountsFor, simulate, type SimulateOptions } from './simulate.js';
export { createAddressPicker, type AddressWish } from './world/address-picker.js';
export { SITUATIONS } from './situations/index.js';
export { Month } from './situations/month.js';
