import type { Firing, Rule, WithRoles } from './rule';

/** Fires the first rule that applies, trying each rule on every view before the next rule. */
export function fireFirst<View extends WithRoles>(
  rules: readonly Rule<View>[],
  views: readonly View[],
  fired: Firing<View>[],
): boolean {
  return fireNext(rules, views, fired, fired.length);
}

/** Fires rules, the earliest in the list first, until none applies. Each fires at most once for each view. */
export function settle<View extends WithRoles>(
  rules: readonly Rule<View>[],
  views: readonly View[],
  fired: Firing<View>[],
): void {
  const since = fired.length;
  while (fireNext(rules, views, fired, since));
}

/** One step of `settle`, for a model that narrows its rules between firings. It skips what fired from `since` on. */
export function fireNext<View extends WithRoles>(
  rules: readonly Rule<View>[],
  views: readonly View[],
  fired: Firing<View>[],
  since: number,
): boolean {
  for (const rule of rules) {
    for (const view of views) {
      if (!rule.when(view) || hasFired(fired, since, rule, view)) continue;
      fired.push(fire(rule, view));
      return true;
    }
  }
  return false;
}

function fire<View extends WithRoles>(rule: Rule<View>, view: View): Firing<View> {
  const selfWas = view.self.role;
  const partnerWas = view.partner.role;
  rule.effect(view);
  return {
    rule,
    view,
    selfLeft: view.self.role === selfWas ? undefined : selfWas,
    partnerLeft: view.partner.role === partnerWas ? undefined : partnerWas,
  };
}

function hasFired<View>(fired: readonly Firing<View>[], since: number, rule: Rule<View>, view: View): boolean {
  for (let index = since; index < fired.length; index++) {
    if (fired[index]?.rule === rule && fired[index]?.view === view) return true;
  }
  return false;
}
