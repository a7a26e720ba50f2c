import * as v from 'valibot';

/** Android shows nothing of a push whose channel the phone app has not created. */
export const PUSH_CHANNELS = { urgent: 'urgent', routine: 'routine' } as const;

/** What the phone app reads from the `data` of a push. */
export const PushDataSchema = v.object({ position_id: v.nullish(v.string()) });
