import type { NetworkKind } from '../fingerprint.js';

type ByOwner = Record<string, number[]>;

// prettier-ignore
const hosting: ByOwner = {
  Amazon: [16509, 14618, 8987, 7224], 'Amazon China': [55960, 135629], Microsoft: [8075, 8068, 8069, 8070, 58593],
  Google: [15169, 396982, 19527, 139070, 394089], Oracle: [31898, 54253], IBM: [36351],
  Alibaba: [45102, 37963, 134963], Tencent: [45090, 132203, 133478, 139341], Huawei: [55990, 136907],
  ByteDance: [137718, 150436, 396986], Baidu: [38365, 55967], UCloud: [135377], 'China Telecom IDC': [23724, 58519],
  DigitalOcean: [14061], Akamai: [63949, 20940, 16625], Vultr: [20473], OVH: [16276, 35540],
  Hetzner: [24940, 213230, 212317], Contabo: [51167, 40021, 141995], Scaleway: [12876], IONOS: [8560, 6724],
  netcup: [197540], Leaseweb: [60781, 28753, 30633, 395954, 7203, 19148, 396362, 59253, 205544, 32613, 393886, 396190, 27411],
  Hostinger: [47583], GoDaddy: [26496, 398101, 20773, 21499], Newfold: [46606, 19871, 29873], DreamHost: [26347],
  Namecheap: [22612], Rackspace: [33070, 19994, 15395, 27357], 'Liquid Web': [32244], InMotion: [22611],
  HostPapa: [36352], Psychz: [40676], Hivelocity: [29802, 61317], FranTech: [53667], Sharktech: [46844],
  Multacom: [35916], 'PEG Tech': [54600, 398823, 398478, 398993], IT7: [25820], Eonix: [62904], 'B2 Net': [55286], Internap: [32475],
  Limestone: [46475], Nocix: [33387], WholeSale: [32097], InterServer: [19318], PhoenixNAP: [20454, 12189],
  Zenlayer: [21859], 'G-Core': [199524, 202422], Latitude: [396356, 262287], 'Equinix Metal': [54825],
  Kamatera: [36007], UpCloud: [202053], Worldstream: [49981], Serverius: [50673], NForce: [43350], i3D: [49544],
  'IP Volume': [202425], Aeza: [210644], Selectel: [49505, 50340], Timeweb: [9123, 210976], Beget: [198610],
  'Reg.ru': [197695], 'Yandex Cloud': [200350], Aruba: [31034], PlusServer: [61157], WIIT: [24961],
  iomart: [20860], 'T-Systems cloud': [6878], TransIP: [20857], Infomaniak: [29222], Gandi: [29169],
  Sakura: [7684, 9370, 9371], 'IDC Frontier': [4694], Naver: [135354, 23576], Locaweb: [27715],
  'Power Line': [132839], DingFeng: [134548, 134175], 'Fiber Grid': [37518], Oculus: [398781],
  Aptum: [13768], TierPoint: [17378], Flexential: [13649], Salesforce: [14340], Fly: [40509],
  'Web2Objects': [62874], Sprious: [64267], 'Code200': [205659, 203061], Performive: [46562], Melbikomas: [56630],
  'Private Layer': [51852], FlokiNET: [200651], Censys: [398324, 398722], 'Cloudflare Spectrum': [209242],
  QuickPacket: [46261], velia: [29066], xneelo: [37153], eSited: [22552], 'home.pl': [12824], Krypt: [35908],
  GleSYS: [42708], firstcolo: [44066], Nexeon: [20278], Enzu: [18978], pair: [7859], Deft: [23352], CtrlS: [18229],
  CoreSpace: [54489], NetActuate: [63911], IOFlood: [53755], Scalaxy: [58061], dogado: [8648], WorkTitans: [209847],
  TeraSwitch: [20326], FirstVDS: [29182], CariNet: [10439], nazwa: [15967], LogicWeb: [64286], WebNX: [18450],
  'Tier.Net': [397423], FortressITX: [25653], CoreWeave: [33425], Kagoya: [24282], Combell: [34762], Radore: [42926],
  Seeweb: [12637], UKFast: [61323], Baxet: [26383], trafficforce: [201341], 'Atlantic.net': [6364], Moack: [138195],
  DataWeb: [39572], cyber_Folks: [29522], Zillion: [54801], Smileserv: [38700], 'Heart Internet': [20738],
};

// Consumer VPNs, Tor exits, and the hosts whose outgoing traffic is mostly theirs.
// prettier-ignore
const vpn: ByOwner = {
  M247: [9009], Datacamp: [212238, 60068], PacketHub: [136787, 147049, 207137, 141039, 272096], Mullvad: [39351],
  Proton: [209103, 62371, 199218], Cyberzone: [209854], 'GSL Networks': [137409], Clouvider: [62240],
  Tzulo: [11878], Hydra: [25369], 'UK-2': [13213], 'F.N.S. Holdings': [206092], Netprotect: [62651],
  'Tor exits': [60729, 208323, 396507, 4224],
};

// Many ordinary people leave through these: iCloud Private Relay, WARP and companies' web gateways.
// prettier-ignore
const relay: ByOwner = {
  Cloudflare: [13335, 14789, 132892, 202623], Akamai: [36183], Fastly: [54113], Apple: [714, 6185], Google: [36492], Opera: [39832],
  Zscaler: [22616, 53813, 62044], Netskope: [55256], 'Cisco Umbrella': [36692], Cato: [13150], iboss: [137922],
  Forcepoint: [44444],
};

// Carriers move a phone between addresses and cities. One that is mostly home lines counts as an ISP.
// prettier-ignore
const mobile: ByOwner = {
  'T-Mobile US': [21928], Verizon: [6167, 22394], 'AT&T': [20057], 'US Cellular': [6614], Bell: [36522],
  Freedom: [20365], Three: [206067, 25255, 44034, 13280], O2: [35228], 'Vodafone UK': [25135],
  Free: [51207], TIM: [16232, 26615], WindTre: [24608], Iliad: [29447], Odido: [31615], Play: [39603],
  Plus: [8374], 'T-Mobile Polska': [12912], Turkcell: [16135], 'Vodafone Turkey': [15897], 'TT Mobil': [20978],
  MegaFon: [31133, 25159], Beeline: [16345], Kyivstar: [15895], 'Vodafone Ukraine': [21497], lifecell: [34058],
  Kcell: [29355], Jio: [55836], Airtel: [45609, 36873, 36926, 37075, 37133], Vi: [38266, 45271],
  Jazz: [45669], Zong: [59257], Grameenphone: [24389], Robi: [24432], Telkomsel: [23693], Indosat: [4761],
  XL: [24203], AIS: [131445], dtac: [24378, 9587], TrueMove: [132061, 132618], Globe: [132199], Smart: [10139], Digi: [4818],
  Celcom: [10030], 'Viettel Mobile': [24086], 'China Mobile': [9808, 56040, 56041, 56044, 56046, 56047, 56048],
  Docomo: [9605], 'SK Telecom': [9644], 'LG U+': [17853], Chunghwa: [17421], FarEasTone: [9674],
  'Vodafone Australia': [133612], Telcel: [28403], Claro: [22085, 26611], Tigo: [27831], Irancell: [44244],
  MCI: [197207], Mobily: [35819], Zain: [43766, 42961], MTN: [29465, 12091, 30986, 36974], Glo: [37148],
  Safaricom: [33771], Vodacom: [29975], 'Cell C': [37168], 'Orange Egypt': [37069], 'Etisalat Egypt': [36992],
  'Vodafone Egypt': [36935], Ncell: [38565], Movitel: [37342], 'AT&T Mexico': [28469],
};

// Home and office lines whose owners' names would be taken for something else.
// prettier-ignore
const isp: ByOwner = {
  'Google Fiber': [16591, 19165], Starlink: [14593], Triolan: [13188], Afrihost: [37611],
  'The Cloud (public Wi-Fi)': [41012], 'VPN de Mexico': [27683], 'VPN Infraestrutura': [263097], VPNet: [46868],
};

export const KNOWN_NETWORKS = { hosting, vpn, relay, mobile, isp } satisfies Partial<
  Record<NetworkKind, ByOwner>
>;
