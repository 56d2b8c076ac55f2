package io.lotwheel.bench;

/** One part of the benchmark. List it in {@link Bench}. */
public interface Section {

    /** The word that selects it on the command line. */
    String name();

    String title();

    /**
     * Measures, and writes the results as Markdown.
     *
     * @param quick whether to run only a few small cases, to try the benchmark out
     */
    void run(Report report, boolean quick) throws Exception;
}
