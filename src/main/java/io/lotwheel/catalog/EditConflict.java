package io.lotwheel.catalog;

import io.lotwheel.kernel.Detailed;
import io.lotwheel.kernel.Refusal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * An edit started from a revision that is no longer current. Nothing is saved and nothing is lost: saving
 * {@link #keepingMine} or {@link #keepingTheirs} on {@link #latest} keeps both people's work.
 */
public final class EditConflict extends Refusal implements Detailed {
    private final int latest;
    private final List<RevisionSummary> since;
    private final Diff theirs;
    private final List<String> clashes;
    private final MasterData keepingMine;
    private final MasterData keepingTheirs;

    static EditConflict of(Revision base, MasterData mine, Revision latest, List<RevisionSummary> since) {
        Merge merge = new Merge(base.data(), mine, latest.data());
        return new EditConflict(
                latest.number(),
                since,
                Diff.between(base.data(), latest.data()),
                merge.clashes().stream().map(Item::title).toList(),
                merge.data(),
                new Merge(base.data(), latest.data(), mine).data());
    }

    private EditConflict(
            int latest,
            List<RevisionSummary> since,
            Diff theirs,
            List<String> clashes,
            MasterData keepingMine,
            MasterData keepingTheirs) {
        super(Kind.CONFLICT, message(latest, since, theirs, clashes));
        this.latest = latest;
        this.since = List.copyOf(since);
        this.theirs = theirs;
        this.clashes = clashes;
        this.keepingMine = keepingMine;
        this.keepingTheirs = keepingTheirs;
    }

    private static String message(int latest, List<RevisionSummary> since, Diff theirs, List<String> clashes) {
        String who = since.stream().map(RevisionSummary::createdBy).distinct().collect(Collectors.joining(" and "));
        return "While you were editing, " + who + " changed the line (now revision " + latest + "): "
                + theirs.describe() + ". "
                + (clashes.isEmpty()
                        ? "Your changes do not overlap with theirs, so both can be kept."
                        : "Your changes overlap with theirs in: " + Diff.firstFew(clashes, title -> title)
                                + ". Choose which to keep there; everything else can be kept from both.");
    }

    @Override
    public Map<String, Object> members() {
        return Map.of(
                "latestRevision",
                latest,
                "revisionsSince",
                since,
                "theirChanges",
                theirs.changes(),
                "clashes",
                clashes);
    }

    /** The number of the current revision. */
    public int latest() {
        return latest;
    }

    /** The revisions made since the edit started, newest first. */
    public List<RevisionSummary> since() {
        return since;
    }

    /** What those revisions changed. */
    public Diff theirs() {
        return theirs;
    }

    /** The items on which the edits overlap, named as {@link Change#title} names them. */
    public List<String> clashes() {
        return clashes;
    }

    /** Both edits, with the refused one winning where they overlap. */
    public MasterData keepingMine() {
        return keepingMine;
    }

    /** Both edits, with the saved one winning where they overlap. */
    public MasterData keepingTheirs() {
        return keepingTheirs;
    }
}
