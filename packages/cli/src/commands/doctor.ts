import type { Command } from 'commander';
import type { DoctorFlags } from '../doctor.js';

export function addDoctor(program: Command): void {
  program
    .command('doctor')
    .description('check the database, the broker, SMTP and each alert channel')
    .option('--test-mail <address>', 'also send a test mail to this address')
    .option('--test-alert', 'also send a test alert to every alert channel, pagers included')
    .action(async (flags: DoctorFlags) => {
      const { doctor } = await import('../doctor.js');
      await doctor(flags);
    });
}
