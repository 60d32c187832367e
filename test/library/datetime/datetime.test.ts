import fc from 'fast-check';
import { expect, test } from 'vitest';
import { momentOf, partsOf, weekdayOf } from '../../../src/library/datetime/calendar';
import { plainValue } from '../../support/plain';
import { failure, lastCell } from '../../support/run';

const DATES = 't = datetime(2024, [2 3 NaN], [28 1 1]); noon = datetime(2024, 3, 1, 12, 30, 5.25);\n';

test.each([
  ['t', ['2024-02-28', '2024-03-01', null]],
  ['[days(diff(t)), hours(noon - t(2)) > 12.5, days(t(2) - "2023-03-01")]', [2, NaN, 1, 366]],
  [
    '[t >= "2024-03-01", t == t, isnat(t), isbetween(t, "2024-02-01", "2024-03-01", "openright")]',
    [0, 1, 0, 1, 1, 0, 0, 0, 1, 1, 0, 0],
  ],
  [
    '[t(1) + 1, t(1) + hours(36), days(2) + t(1), t(2) - caldays(1)]',
    ['2024-02-29 00:00:00', '2024-02-29 12:00:00', '2024-03-01 00:00:00', '2024-02-29 00:00:00'],
  ],
  ['datetime(2024, 1, 31) + calmonths([1 13])', ['2024-02-29', '2025-02-28']],
  ['datetime(2024, 1, 31):calmonths(1):datetime(2024, 4, 29)', ['2024-01-31', '2024-02-29', '2024-03-31']],
  ['t(1):t(2)', ['2024-02-28', '2024-02-29', '2024-03-01']],
  ['[sort(t, "descend"), min(t), mean(t, "omitnan")]', [null, '2024-03-01', '2024-02-28', '2024-02-28', '2024-02-29']],
  [
    '[year(noon) quarter(noon) month(noon) day(noon) hour(noon) minute(noon) second(noon) weekday(noon) day(noon, "dayofyear") week(noon) noon.Day]',
    [2024, 1, 3, 1, 12, 30, 5.25, 6, 61, 9, 1],
  ],
  ['week(datetime([2021 2024], [1 12], [3 30]), "iso-weekofyear")', [53, 1]],
  [
    '[string(noon), string(t(1)), string(noon, "eeee d MMMM yy, h:mm a"), month(noon, "name")]',
    ['01-Mar-2024 12:30:05', '28-Feb-2024', 'Friday 1 March 24, 12:30 PM', 'March'],
  ],
  [
    't.Format = "yyyy/MM/dd"; t(3) = "2025-01-02"; t.Year = 2020;\nstring(t)',
    ['2020/02/28', '2020/03/01', '2020/01/02'],
  ],
  ['datetime(["13/01/2024" "02/03/2024" ""])', ['2024-01-13', '2024-03-02', null]],
  ['datetime("1.3.24 7:05", "InputFormat", "dd.MM.yy HH:mm")', ['2024-03-01 07:05:00']],
  [
    '[datetime(45352, "ConvertFrom", "excel"), datetime(1709251200, "ConvertFrom", "posixtime"), datetime(20240301, "ConvertFrom", "yyyymmdd"), datetime([2024 3 1])]',
    new Array(4).fill('2024-03-01'),
  ],
  [
    '[datenum(t(2)), datenum(2024, 3, 1), datenum("01/03/2024", "dd/mm/yyyy"), datevec(739312.5)]',
    [739312, 739312, 739312, 2024, 3, 1, 12, 0, 0],
  ],
  ['[datestr(noon, "yyyy-mm-dd HH:MM") datestr(739312)]', '2024-03-01 12:3001-Mar-2024'],
  [
    '[dateshift(noon, "end", "month"), dateshift(noon, "start", "year", "next"), dateshift(t(2), "dayofweek", "Monday"), dateshift(t(2), "dayofweek", 2, "previous")]',
    ['2024-03-31', '2025-01-01', '2024-03-04', '2024-02-26'],
  ],
  ['interp1(t(1:2), [0 10], t(1) + 1)', [5]],
  [
    '[duration(1, 30, 0) * 2, duration("00:45:00") + minutes(1), -hours(25), timeofday(t(1))]',
    ['03:00:00', '00:46:00', '-25:00:00', '00:00:00'],
  ],
  [
    '[hours(3) / minutes(90), minutes(sum(hours([1 2]) / 2)), seconds(round(seconds(1.6))), hours(1) < minutes(61), minutes(mod(hours(1), minutes(25)))]',
    [2, 90, 2, 1, 10],
  ],
  ['[string(hours(1.5)), string(days(1)), string(t(2) - t(1))]', ['1.5 hr', '1 day', '48:00:00']],
  ['seconds(seconds(0):seconds(2):seconds(5))', [0, 2, 4]],
  ['sprintf("on %s", t(2))', ['on 01-Mar-2024']],
])('%s', async (code, expected) => {
  expect(await plainValue(DATES + code)).toEqual(expected);
});

test.each([
  ['t + t', /Cannot add/],
  ['t > 2024', /A date is needed/],
  ['t * 2', /days\(t - t\(1\)\)/],
  ['3 / hours(1)', /unit of time/],
  ['datetime("2024-02-30")', /not a date that exists/],
  ['datetime(2024, 1.5, 1)', /whole numbers/],
  ['t == "01/02/2024"', /either the day or the month/],
  ['datetime(2024, 1, 1, "TimeZone", "Europe/Paris")', /no time zone/],
])('%s fails with the way out', async (code, message) => {
  expect(await failure(`quotes string\n${DATES}${code}`)).toMatch(message);
});

test('a guess at the order of day and month is said, and so is a text that became NaT', async () => {
  const { warnings } = await lastCell("t = datetime({'01/02/2024', 'soon'});");
  expect(warnings).toEqual([expect.stringContaining('01/02/2024'), expect.stringMatching(/'soon'.*\nIt became NaT/)]);
});

test("the calendar agrees with JavaScript's over its whole range", () => {
  const property = fc.property(fc.date({ noInvalidDate: true }), (date) => {
    const { year, month, day, hour, minute, second } = partsOf(date.getTime());
    expect([year, month - 1, day, hour, minute]).toEqual([
      date.getUTCFullYear(),
      date.getUTCMonth(),
      date.getUTCDate(),
      date.getUTCHours(),
      date.getUTCMinutes(),
    ]);
    expect(weekdayOf(date.getTime())).toBe(date.getUTCDay() + 1);
    expect(Math.round(momentOf(year, month, day, hour, minute, second))).toBe(date.getTime());
  });
  fc.assert(property, { seed: 1 });
});
