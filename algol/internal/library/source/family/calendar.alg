// Today's date, from TDATE$: month, day and years since 1964.

integer table days_before = (0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334);

// January 1 is day 1.
public integer procedure day_of_year(integer date);
  return days_before[sixth(date, 1) - 1] + sixth(date, 2) + (if sixth(date, 1) > 2 and sixth(date, 3) mod 4 = 0 then 1 else 0);

// Days since the end of 1963.
public integer procedure day_of(integer date); return 365 * sixth(date, 3) + (sixth(date, 3) + 3) div 4 + day_of_year(date);

public integer procedure day_number; return day_of(er("TDATE$"));
