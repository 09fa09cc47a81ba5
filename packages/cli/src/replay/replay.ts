import { readSettings } from '#runtime';
import type { InputFlags } from '../input-flags.js';
import { openInput } from '../input.js';
import { createJudge, type Judge } from './judge.js';
import { loadRules } from './load-rules.js';
import type { Line, SummaryLine } from './lines.js';
import { Output } from './output.js';
import { createRepeatCheck } from './repeats.js';
import { Report } from './report.js';
import { tuneCompiler } from './tune-compiler.js';

export async function replay(
  files: string[],
  flags: InputFlags & { json?: boolean; rules?: string },
): Promise<void> {
  tuneCompiler();
  const settings = readSettings();
  const rules = await loadRules(settings, flags.rules);
  // Detection only passes an id on, and the report shows none.
  const input = openInput(files, { ...flags, withoutDerivedIds: !flags.json }, settings);
  const output = new Output(process.stdout);
  const report = flags.json ? undefined : new Report();
  const isRepeat = createRepeatCheck();
  const summary: SummaryLine = {
    kind: 'summary',
    logins: 0,
    successes: 0,
    failures: 0,
    skipped: 0,
    rejected: 0,
    notices: 0,
    incidents: 0,
  };
  let repeats = 0;
  let judge: Judge | undefined;

  function emit(line: Line): void {
    if (line.kind === 'login') {
      summary.logins++;
      summary[line.outcome === 'success' ? 'successes' : 'failures']++;
      if (line.notify) summary.notices++;
    } else if (line.kind === 'activity' && line.notify) summary.notices++;
    else if (line.kind === 'incident') summary.incidents++;
    if (report) report.add(line);
    else output.add(JSON.stringify(line));
  }

  for await (const { events, rejected } of input.batches) {
    for (const { file, line, error } of rejected)
      emit({ kind: 'rejected', line, error, ...(files.length > 1 && { file }) });
    for (const { event, derived } of events) {
      // The place data takes a while to load, so a wrong file is refused first.
      judge ??= await createJudge(settings, emit, rules);
      if (!derived && isRepeat(event)) repeats++;
      else judge.push(event);
    }
    if (!report && process.stdout.isTTY) input.clearProgress();
    await output.flush();
    if (output.closed) return;
  }
  judge?.finish();

  // Every record is a login, skipped or rejected. Logouts and the like inform detection, but get no line.
  const { skipped, otherEvents, rejected, logins } = input.tally;
  Object.assign(summary, { skipped: skipped + otherEvents + logins - summary.logins, rejected });
  emit(summary);
  if (report && judge && logins > 0) {
    const facts = { repeats, otherEvents };
    for (const line of report.render(summary, facts, input.problems())) output.add(line);
  }
  await output.flush();
  input.assertAnyLogin();
}
