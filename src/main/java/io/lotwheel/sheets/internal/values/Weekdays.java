package io.lotwheel.sheets.internal.values;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Days of the week as people list them: "Mon-Fri", "Mo, Mi, Fr", "lundi à vendredi", "weekend". */
public final class Weekdays {

    private static final List<String> LANGUAGES = List.of(
            "monday tuesday wednesday thursday friday saturday sunday",
            "montag dienstag mittwoch donnerstag freitag samstag sonntag",
            "lundi mardi mercredi jeudi vendredi samedi dimanche",
            "lunes martes miercoles jueves viernes sabado domingo",
            "maandag dinsdag woensdag donderdag vrijdag zaterdag zondag");
    private static final Pattern LIST = Pattern.compile(" ?[,;/+&] ?| (?:and|und|et|y|en) ");
    private static final Pattern RANGE = Pattern.compile(" ?[-–] ?| (?:to|thru|through|bis|a|au|tot|tm) ");
    private static final int SHORTEST_NAME = 2;
    private static final int LONGEST = 100;

    private Weekdays() {}

    /** Empty unless the text is days, and the same days in every language that can read it. */
    public static Optional<Set<DayOfWeek>> parse(String text) {
        return parse(text, List.of());
    }

    /** Further texts of the same table show its language where "Do" or "Ma" leaves it open */
    public static Optional<Set<DayOfWeek>> parse(String text, Collection<String> others) {
        Set<Set<DayOfWeek>> readings = readings(text, LANGUAGES);
        if (readings.size() > 1) {
            readings = readings(
                    text,
                    LANGUAGES.stream()
                            .filter(language -> others.stream()
                                    .allMatch(other -> in(language, other).isPresent()))
                            .toList());
        }
        return readings.size() == 1 ? readings.stream().findFirst() : Optional.empty();
    }

    private static Set<Set<DayOfWeek>> readings(String text, List<String> languages) {
        return languages.stream()
                .flatMap(language -> in(language, text).stream())
                .collect(Collectors.toSet());
    }

    private static Optional<Set<DayOfWeek>> in(String language, String text) {
        String plain = text.length() > LONGEST
                ? ""
                : Words.folded(text).replace("t/m", "tm").replace(".", "").replaceFirst("^(du|de|von) ", "");
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (String part : LIST.split(plain, -1)) {
            List<Optional<DayOfWeek>> ends = Arrays.stream(RANGE.split(spelledOut(part, language), 2))
                    .map(name -> day(name.strip(), language))
                    .toList();
            if (ends.contains(Optional.empty())) {
                return Optional.empty();
            }
            DayOfWeek last = ends.get(ends.size() - 1).orElseThrow();
            for (DayOfWeek day = ends.get(0).orElseThrow(); day != last; day = day.plus(1)) {
                days.add(day);
            }
            days.add(last);
        }
        return Optional.of(days);
    }

    private static String spelledOut(String part, String language) {
        String[] names = language.split(" ", -1);
        return switch (part) {
            case "weekday", "weekdays", "m-f" -> names[0] + "-" + names[4];
            case "weekend", "weekends", "week-end", "wochenende", "fin de semana" -> names[5] + "-" + names[6];
            case "daily", "all", "all days", "every day", "taglich", "tous les jours", "todos los dias", "dagelijks" ->
                names[0] + "-" + names[6];
            default -> part;
        };
    }

    private static Optional<DayOfWeek> day(String name, String language) {
        String[] names = language.split(" ", -1);
        return IntStream.range(0, names.length)
                .filter(day -> name.length() >= SHORTEST_NAME
                        && (names[day].startsWith(name) || name.equals(names[day] + "s")))
                .mapToObj(day -> DayOfWeek.of(day + 1))
                .findFirst();
    }
}
