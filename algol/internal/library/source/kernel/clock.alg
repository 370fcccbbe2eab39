// Seconds since midnight.
public integer procedure clock; return right(er("TDATE$"));
