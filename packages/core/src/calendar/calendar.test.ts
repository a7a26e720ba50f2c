import { expect, test } from '@jest/globals';
import { Calendar, CalendarDataSchema, istMoment, parseInput } from '../index.ts';

const phase = (calendar, when, hasAuction) =>
  calendar.phaseAt(istMoment(...when.split(' ')), hasAuction);
const extra = (data) => parseInput(CalendarDataSchema, data);

test.each([
  ['2026-12-18 08:59:59', 'closed'],
  ['2026-12-18 09:14:59', 'pre_open'],
  ['2026-12-18 09:15', 'open'],
  ['2026-12-18 15:29:59', 'open'],
  ['2026-12-18 15:30', 'closing'],
  ['2026-12-18 16:00', 'closed'],
  ['2026-12-19 11:00', 'closed'],
  ['2026-12-25 11:00', 'closed'],
  ['2026-02-01 11:00', 'open'],
  ['2025-10-21 11:00', 'closed'],
  ['2025-10-21 14:00', 'open'],
  ['2026-11-08 14:10', 'pre_open'],
])('at %s the market is %s', (when, expected) =>
  expect(phase(new Calendar(), when)).toBe(expected),
);

test('stocks with a closing auction stopped at 15:15 only from August to 4 December 2026', () => {
  const calendar = new Calendar();
  const at1520 = ['2026-07-31', '2026-08-03', '2026-12-04', '2026-12-07'].map((day) =>
    phase(calendar, `${day} 15:20`, true),
  );
  expect(at1520).toEqual(['open', 'closing', 'closing', 'open']);
  expect(phase(calendar, '2026-12-04 15:20', false)).toBe('open');
});

test('sessions are found across a long weekend', () => {
  const calendar = new Calendar();
  expect(calendar.nextSession(istMoment('2026-12-24', '10:00')).day).toBe('2026-12-28');
  expect(calendar.sessionBefore('2026-12-28').day).toBe('2026-12-24');
  expect(calendar.tradingDayAt(istMoment('2026-12-24', '15:29'))).toBe('2026-12-24');
  expect(calendar.tradingDayAt(istMoment('2026-12-24', '15:30'))).toBe('2026-12-28');
});

test('in a year with no list every weekday is open, until one is published', () => {
  const calendar = new Calendar();
  expect([
    calendar.covers(2026),
    calendar.covers(2027),
    phase(calendar, '2027-01-26 11:00'),
  ]).toEqual([true, false, 'open']);
  calendar.usePublished(extra({ holidays: [{ date: '2027-01-26' }] }));
  expect([calendar.covers(2027), phase(calendar, '2027-01-26 11:00')]).toEqual([true, 'closed']);
});

test("the owner's data overrules the published and the built-in", () => {
  const calendar = new Calendar(
    extra({
      special_sessions: [{ date: '2026-12-25', open: '10:00', close: '11:00' }],
      timetable: [{ from: '2027-03-01', open: '09:00', close: '17:00' }],
    }),
  );
  calendar.usePublished(extra({ holidays: [{ date: '2026-12-25' }] }));
  expect(
    ['2026-12-25 10:30', '2027-02-26 16:30', '2027-03-01 16:30'].map((when) =>
      phase(calendar, when),
    ),
  ).toEqual(['open', 'closed', 'open']);
  expect(() =>
    extra({ timetable: [{ from: '2027-03-01', open: '17:00', close: '09:00' }] }),
  ).toThrow('timetable[0]: must open before it closes');
});
