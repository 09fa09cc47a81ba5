/** Where the demo's three sites are. */
export interface Links {
  shop: string;
  inbox: string;
  console: string;
}
