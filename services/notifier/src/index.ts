import { createAlertChannels, startAlertUpkeep } from '#alerts';
import { type Channel, startDispatch } from '#delivery';
import type { StartService } from '#host';
import { createMailChannel } from '#mail';
import { createTopicsChannel } from './topics.js';

export const start: StartService = (context) => {
  const channels: Channel[] = [createMailChannel(context), ...createAlertChannels(context)];
  if (context.bus.kind === 'kafka') channels.push(createTopicsChannel(context));
  const dispatch = startDispatch(context, channels);
  const upkeep = startAlertUpkeep(context);
  return Promise.resolve({
    async stop() {
      await Promise.all([dispatch.stop(), upkeep.stop()]);
    },
  });
};
