import { InvalidArgumentError, Option, type Command } from 'commander';
import { isTimeZone } from '#events';
import { FORMATS, isEncoding, type DateOrder, type Format } from '#formats';

export interface InputFlags {
  format?: Format;
  timeZone?: string;
  year?: number;
  map?: string;
  dateOrder?: DateOrder;
  encoding?: string;
  keepRoundedIds?: boolean;
  app?: string;
}

const checked = (isValid: (text: string) => boolean, advice: string) => (text: string) => {
  if (!isValid(text)) throw new InvalidArgumentError(advice);
  return text;
};

const zone = checked(isTimeZone, 'It must be an IANA time zone, such as Europe/Berlin.');
const encoding = checked(isEncoding, 'It must be a code page, such as windows-1250 or shift_jis.');
const year = checked(
  (text) => /^\d{4}$/.test(text) && Number(text) >= 1970,
  'It must be a year, such as 2026.',
);

/** The files and flags that `replay` and `import` share. */
export const addInputFlags = (command: Command): Command =>
  command
    .argument('<files...>', 'logs, JSON or CSV, gzipped or not; - is standard input')
    .addOption(new Option('--format <format>', 'what the files are, if detection fails').choices(FORMATS))
    .option(
      '--time-zone <zone>',
      'the zone of times that name none (default: PORCHLIGHT_TIME_ZONE, or UTC)',
      zone,
    )
    .option('--year <year>', "the year of a log's first line, if its dates have none", (text) =>
      Number(year(text)),
    )
    .option(
      '--map <field=column>',
      'where a field is, such as ip=client.address or success=OK|200; repeat it for more',
      (entry: string, earlier: string | undefined) => (earlier ? `${earlier},${entry}` : entry),
    )
    .addOption(new Option('--date-order <order>', 'how to read 03/04/2026').choices(['dmy', 'mdy']))
    .option(
      '--encoding <name>',
      'the code page of text that is not Unicode (default: windows-1252)',
      encoding,
    )
    .option('--keep-rounded-ids', 'accept user ids that a spreadsheet turned into 4.32E+18')
    .option('--app <name>', 'the app of events that name none (default: default)');
