import { isRareFit } from '../../attacks/site/population.js';
import { POINTS } from '../../parameters/risk.js';
import type { Rule } from '../rule.js';

/** An unfamiliar client while attack mode is active. */
export const duringAttack: Rule = {
  name: 'during_attack',
  needs: [],
  applies: ({ attackMode, familiarity }) => attackMode && familiarity !== 'own',
  points({ hasHistory, context: { site } }) {
    // While user ids cannot be believed, most owners' logins look like first ones.
    if (site?.health?.problems.some(({ field }) => field === 'userId')) return POINTS.duringAttack;
    // Stuffing also gets into accounts without history. Their owners are told, unless first logins are common just now.
    const isRareFirstLogin =
      !hasHistory && site?.siteWideAttack === true && isRareFit(site.population, 'blank');
    return isRareFirstLogin ? POINTS.firstLoginDuringAttack : POINTS.duringAttack;
  },
};
