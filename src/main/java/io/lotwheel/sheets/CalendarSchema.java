package io.lotwheel.sheets;

import io.lotwheel.sheets.internal.Schema;

/** The columns of a work calendar. */
final class CalendarSchema {

    static final Schema SCHEMA = new Schema("calendar", Schema.Rows.PLAIN)
            .optional(
                    Field.DAY,
                    "day, days, weekday, weekdays, day of week, working days, wochentag, day week, day semaine, weekdag,"
                            + " monday, tuesday, wednesday, thursday, friday, saturday, sunday, mon, tue, wed, thu, fri, sat, sun")
            .required(Field.START, """
                    from, start, begin, shift start, work from, working hours, hours, times, von, beginn, anfang, schichtbeginn, arbeitszeit, de, du,
                    debut, desde, inicio, van, aanvang""")
            .optional(
                    Field.END,
                    "to, end, until, till, finish, shift end, work to, bis, ende, schichtende, a, au, fin, hasta, tot, einde, eind")
            .optional(Field.START_DATE, """
                    date, start date, from date, date from, first day, holiday date, valid from, effective from, effective date, datum, startdatum,
                    von datum, datum von, gultig ab, gultig von, date debut, valable du, fecha, fecha inicio, valido desde, begindatum, geldig vanaf""")
            .optional(Field.END_DATE, """
                    end date, to date, date to, last day, valid to, valid until, effective to, enddatum, bis datum, datum bis, gultig bis, date fin,
                    valable au, fecha fin, valido hasta, einddatum, geldig tot""")
            .optional(
                    Field.START_TIME,
                    "start time, from time, time from, time, startzeit, uhrzeit von, uhrzeit, hour debut, hour inicio, begintijd, starttijd")
            .optional(
                    Field.END_TIME, "end time, to time, time to, finish time, endzeit, uhrzeit bis, hour fin, eindtijd")
            .optional(
                    Field.BREAK,
                    "break, breaks, break time, break duration, lunch, lunch break, pause, pausen, pausendauer, pausa, descanso, pauze")
            .optional(
                    Field.BREAK_START,
                    "break start, break from, lunch start, lunch from, pause von, pausenbeginn, debut pause, inicio pausa, pauze van")
            .optional(
                    Field.BREAK_END,
                    "break end, break to, lunch end, lunch to, pause bis, pausenende, fin pause, fin pausa, pauze tot")
            .optional(
                    Field.WORKING,
                    "working, open, active, available, value, working day, is working day, workday, ouvert, abierto, laborable, offen")
            .optional(Field.CLOSED, "closed, non working, geschlossen, ferme, cerrado, gesloten")
            .optional(Field.REASON, """
                    reason, holiday, holiday name, type, status, activity, name, description, note, notes, comment, comments, remark, remarks, shift, shift name, calendar,
                    grund, feiertag, art, bezeichnung, bemerkung, motif, raison, libelle, commentaire, motivo, festivo, descripcion, reden, feestdag, omschrijving""")
            .optional(Field.DEMAND_GOES_ON, "demand goes on")
            .optional(Field.ZONE, "zone, time zone, timezone, zeitzone, fuseau hourly, zona hourly, tijdzone")
            .optional(Field.LINE, CommonHeaders.LINE)
            .optional(Field.SITE, CommonHeaders.SITE)
            .standIn(Field.START_DATE, Field.START)
            .standIn(Field.START_TIME, Field.START);

    private CalendarSchema() {}
}
