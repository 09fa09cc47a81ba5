import {
  confirmLogin,
  denyLogin,
  listDevices,
  markCompromised,
  markPasswordExposed,
  sameClient,
  signOutDevice,
} from '#detection';
import {
  ABROAD,
  at,
  CAFE,
  change,
  DAY,
  HOUR,
  MINUTE,
  OTHER,
  PARIS,
  PHONE,
  START,
  success,
  TestSite,
  withAna,
} from '../../../../test/support/detection.js';

const T = 7 * DAY;
const NOW = START + T + HOUR;
const ANA = 'ana@example.com';
const EVE = { contact: { email: 'eve@example.com' } };
const NEW = { contact: { email: 'ana@new.example' } };
const sessionOf = ({ session, login }) => ({ session: { status: session, login } });
const recipients = ({ notices }) => notices.map(({ to }) => to.email);

describe('a login judged verify', () => {
  const begin = () => {
    const site = withAna();
    return { site, first: site.push(success(T, OTHER, ABROAD, { sessionId: 's' })) };
  };

  test('stays so, with no second mail, until it has aged', () => {
    const { site, first } = begin();
    expect(first).toMatchObject({ session: 'unverified', mails: ['confirm_login'] });
    const again = site.push(success(T + 47 * HOUR, OTHER, at('83.7.7.7', 3, PARIS)));
    expect(again).toMatchObject({ action: 'verify', mails: [], device: { known: false } });
    expect(sameClient(site.profile(), first.login, again.login)).toBe(true);
    expect(site.push(success(T + 49 * HOUR, OTHER, ABROAD))).toMatchObject({ action: 'allow', mails: [] });
  });

  test('is learned on "Yes"', () => {
    const { site, first } = begin();
    confirmLogin(site.profile(), first.login, NOW);
    expect(site.push(success(T + HOUR, OTHER, ABROAD))).toMatchObject({ action: 'allow', reasons: [] });
  });

  test('is learned on verified, which may come first, but never revives a revoked session', () => {
    const { site, first } = begin();
    const verified = change(T + MINUTE, 'verified', { sessionId: 's' });
    expect(site.push(verified, sessionOf({ ...first, session: 'revoked' })).session).toBe('revoked');
    expect(listDevices(site.profile())[0].trusted).toBe(false);
    expect(site.push(verified, sessionOf(first)).session).toBe('active');
    expect(listDevices(site.profile())[0].trusted).toBe(true);

    const early = withAna().push(success(T, OTHER, ABROAD), { session: { status: 'active' } });
    expect(early).toMatchObject({ session: 'active', mails: ['new_login'] });
    expect(withAna().push(success(T), { session: { status: 'revoked' } }).session).toBe('revoked');
  });
});

describe('the address that is mailed', () => {
  test('is not one that an unverified login brings, unless there is no other', () => {
    const site = withAna();
    expect(recipients(site.push(success(T, OTHER, ABROAD, EVE)))).toEqual([ANA]);
    expect(site.profile().contact.email).toBe(ANA);
    expect(recipients(new TestSite().run([success(0)]).push(success(T, OTHER, ABROAD, EVE)))).toEqual([
      'eve@example.com',
    ]);
  });

  test('is not one that an unverified session set, even when the app repeats it, until "Yes"', () => {
    const site = withAna();
    const intruder = site.push(success(T, OTHER, ABROAD));
    expect(recipients(site.push(change(T + MINUTE, 'email_changed', EVE), sessionOf(intruder)))).toEqual([
      ANA,
    ]);
    site.push(success(T + HOUR, EVE));
    expect(site.profile().contact.email).toBe(ANA);
    confirmLogin(site.profile(), intruder.login, NOW);
    expect(site.profile().contact.email).toBe('eve@example.com');
  });

  test('changes from an active session, is told at both addresses, and goes back on "No"', () => {
    const site = withAna();
    const intruder = site.push(success(T, OTHER, CAFE));
    const changed = site.push(change(T + MINUTE, 'email_changed', EVE), sessionOf(intruder));
    expect(recipients(changed)).toEqual([ANA, 'eve@example.com']);
    site.push(
      change(T + 2 * MINUTE, 'email_changed', { contact: { email: 'eve2@example.com' } }),
      sessionOf(intruder),
    );
    denyLogin(site.profile(), intruder.login, NOW);
    expect(site.profile().contact.email).toBe(ANA);
  });

  test('goes back when a change without a session is denied', () => {
    const site = withAna().run([change(T, 'email_changed', EVE)]);
    markPasswordExposed(site.profile(), NOW, ANA);
    expect(site.push(success(T + 2 * HOUR, PHONE, EVE))).toMatchObject({
      action: 'verify',
      notices: [{ to: { email: ANA } }],
    });
  });

  test('goes back however often, and however slowly, an intruder changed it', () => {
    const site = withAna();
    for (let day = 0; day < 8; day++)
      site.push(change(T + day * DAY, 'email_changed', { contact: { email: `eve${day}@example.com` } }));
    markPasswordExposed(site.profile(), NOW + 8 * DAY, ANA);
    expect(site.profile().contact.email).toBe(ANA);
  });

  test('never goes back to one that the owner left, when she says "No" at her new one', () => {
    const site = withAna().run([change(T, 'email_changed', NEW), change(T + MINUTE, 'mfa_changed')]);
    markPasswordExposed(site.profile(), NOW, NEW.contact.email);
    expect(site.profile().contact).toMatchObject(NEW.contact);
    site.push(change(T + 2 * HOUR, 'email_changed', EVE));
    markPasswordExposed(site.profile(), NOW + 2 * HOUR, NEW.contact.email);
    expect(site.profile().contact).toMatchObject(NEW.contact);
  });

  test('never goes back to an intruder’s, once the owner’s older device has replaced it', () => {
    const site = withAna();
    const [owner, intruder] = [site.push(success(T - HOUR)), site.push(success(T, OTHER, CAFE))];
    site.push(change(T + MINUTE, 'email_changed', EVE), sessionOf(intruder));
    const { notices } = site.push(change(T + 2 * MINUTE, 'email_changed', NEW), sessionOf(owner));
    expect(notices.map(({ to, notice }) => [to.email, notice.login])).toEqual([
      [EVE.contact.email, undefined],
      [NEW.contact.email, undefined],
    ]);
    markPasswordExposed(site.profile(), NOW, EVE.contact.email);
    denyLogin(site.profile(), intruder.login, NOW);
    expect(site.profile().contact).toMatchObject(NEW.contact);
  });

  test('is not one whose change overtook an unverified login, until "Yes"', () => {
    const site = withAna().run([change(T + MINUTE, 'email_changed', EVE, { sessionId: 's' })]);
    const intruder = site.push(success(T, OTHER, ABROAD, { sessionId: 's' }));
    expect(recipients(intruder)).toEqual([ANA]);
    site.push(success(T + HOUR, EVE));
    expect(site.profile().contact.email).toBe(ANA);
    confirmLogin(site.profile(), intruder.login, NOW);
    expect(site.profile().contact).toMatchObject(EVE.contact);
  });

  test('goes back on "No" to a login that passed after its change had overtaken it', () => {
    const site = withAna().run([change(T + MINUTE, 'email_changed', EVE, { sessionId: 's' })]);
    denyLogin(site.profile(), site.push(success(T, OTHER, CAFE, { sessionId: 's' })).login, NOW);
    expect(site.profile().contact.email).toBe(ANA);
  });

  test('is not one that an unverified session set without naming it, until "Yes"', () => {
    const site = withAna();
    const intruder = site.push(success(T, OTHER, ABROAD));
    site.push(change(T + MINUTE, 'email_changed'), sessionOf(intruder));
    site.push(success(T + HOUR, EVE));
    expect(site.profile().contact.email).toBe(ANA);
    confirmLogin(site.profile(), intruder.login, NOW);
    expect(site.profile().contact).toMatchObject(EVE.contact);
  });
});

describe('after "No"', () => {
  const begin = (usual = {}, ...parts) => {
    const site = withAna(usual);
    const intruder = site.push(success(T, CAFE, ...parts));
    return { site, intruder, denied: denyLogin(site.profile(), intruder.login, NOW) };
  };

  test('the device is revoked and unlearned, and its cookie is blocked', () => {
    const { site, intruder, denied } = begin({}, OTHER, { cookie: 'eve' });
    expect(denied).toEqual({});
    confirmLogin(site.profile(), intruder.login, NOW);
    expect(listDevices(site.profile())).toMatchObject([
      { revokedAtMs: NOW, trusted: false },
      { revokedAtMs: null },
    ]);
    const back = site.push(success(T + 2 * HOUR, OTHER, CAFE, { cookie: 'eve' }));
    expect(back).toMatchObject({ action: 'block', session: 'revoked' });
    expect(back.reasons).toEqual(expect.arrayContaining(['revoked_device', 'new_network']));
  });

  test('a look-alike loses its block, and the owner keeps her device', () => {
    const { site, denied } = begin();
    expect(denied).toEqual({ onlyBlock: '82.0.0.0/24' });
    expect(site.push(success(T + 2 * HOUR))).toMatchObject({ action: 'allow', mails: [] });
    expect(site.push(success(T + 3 * HOUR, CAFE)).action).toBe('verify');
    expect(site.push(success(T + 4 * HOUR, at('81.9.9.9', 1))).action).toBe('verify');
  });

  test('a look-alike in the owner’s own home does not cost her her cookie', () => {
    const site = withAna({ cookie: 'ana' });
    denyLogin(site.profile(), site.push(success(T, { cookie: 'eve' })).login, NOW);
    expect(site.push(success(T + 2 * HOUR, { cookie: 'ana' })).action).toBe('allow');
    expect(site.push(success(T + 3 * HOUR, { cookie: 'eve' })).action).toBe('verify');
  });

  test.each([
    ['with no session', T + 2 * HOUR, undefined, 'allow'],
    ['from an active session', T + 2 * HOUR, 'active', 'allow'],
    ['from an unverified session', T + 2 * HOUR, 'unverified', 'verify'],
    ['from a revoked session', T + 2 * HOUR, 'revoked', 'verify'],
    ['from before the intruder came', T - HOUR, undefined, 'verify'],
  ])('a password change %s', (_, timeMs, status, action) => {
    const { site } = begin({}, OTHER);
    const changed = site.push(change(timeMs, 'password_changed', { sessionId: status && 's' }), {
      session: status && { status },
    });
    expect(changed.mails).toEqual(['password_changed']);
    expect(site.push(success(T + 3 * HOUR, PHONE)).action).toBe(action);
  });

  test('an owner who denied her own device can confirm it after a new password', () => {
    const { site } = begin({}, OTHER, { cookie: 'laptop' });
    const login = (timeMs) => site.push(success(timeMs, OTHER, CAFE, { cookie: 'laptop' }));
    expect(login(T + 2 * HOUR).action).toBe('block');
    site.push(change(T + 3 * HOUR, 'password_changed'));
    const back = login(T + 4 * HOUR);
    expect(back).toMatchObject({ action: 'verify', mails: ['confirm_login'] });
    confirmLogin(site.profile(), back.login, NOW + 4 * HOUR);
    expect(login(T + 6 * HOUR).action).toBe('allow');
  });

  test('waiting does not make a stranger familiar', () => {
    const { site } = begin({}, OTHER);
    site.push(success(T + 2 * HOUR, PHONE, ABROAD));
    expect(site.push(success(T + 30 * DAY, PHONE, ABROAD)).action).toBe('verify');
    site.push(change(T + 31 * DAY, 'password_changed'));
    expect(site.push(success(T + 32 * DAY, PHONE, ABROAD)).action).toBe('verify');
  });
});

test('a device that was signed out must be confirmed again, by a new link', () => {
  const site = withAna();
  const phone = site.push(success(T, PHONE, { cookie: 'p' }));
  expect(signOutDevice(site.profile(), 'no such id', NOW)).toBe(false);
  expect(signOutDevice(site.profile(), phone.device.id, NOW)).toBe(true);
  confirmLogin(site.profile(), phone.login, NOW);
  expect(site.assess(success(T + DAY, PHONE, { cookie: 'p' })).action).toBe('verify');
  const back = site.push(success(T + DAY, PHONE, { cookie: 'p' }));
  expect(back).toMatchObject({
    action: 'verify',
    mails: ['confirm_login'],
    reasons: expect.arrayContaining(['revoked_device']),
  });
  confirmLogin(site.profile(), back.login, NOW + DAY);
  expect(site.push(success(T + 2 * DAY, PHONE, { cookie: 'p' })).action).toBe('allow');
});

describe('a hit that is found afterwards', () => {
  const mark = (site, { login }) => markCompromised(site.profile(), login, NOW, site.settings, 'i1');

  test('is told once, and loses its trust until the owner says "Yes"', () => {
    const site = withAna();
    const hit = site.push(success(T, OTHER, CAFE));
    expect(mark(site, hit)).toMatchObject([
      { to: { email: ANA }, notice: { kind: 'account_entered', incidentId: 'i1' } },
    ]);
    expect(mark(site, hit)).toEqual([]);
    expect(site.push(success(T + 2 * HOUR, OTHER, CAFE))).toMatchObject({ action: 'verify', mails: [] });
    expect(site.push(success(T + 3 * HOUR)).action).toBe('allow');
    confirmLogin(site.profile(), hit.login, NOW);
    expect(mark(site, hit)).toBeUndefined();
    expect(site.push(success(T + 4 * HOUR, PHONE)).action).toBe('allow');
  });

  test('is not told again if the first mail already spoke of the attack', () => {
    const site = withAna();
    expect(mark(site, site.push(success(T, OTHER, CAFE), { attackMode: 'on' }))).toEqual([]);
  });
});
