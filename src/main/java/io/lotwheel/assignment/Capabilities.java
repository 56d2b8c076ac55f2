package io.lotwheel.assignment;

import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.LineSummary;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.assignment.PlantLine;
import io.lotwheel.engine.assignment.SharedProduct;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Which lines can make which products. This is master data: a line lists a product that it could make with zero demand. */
@ApplicationScoped
@Transactional
public class Capabilities {
    private final Catalog catalog;
    private final Revisions revisions;

    /** A product that more than one line lists. */
    public record Capability(String product, List<LineName> madeOn, List<LineName> possibleOn) {}

    public record LineName(long lineId, String name) {}

    Capabilities(Catalog catalog, Revisions revisions) {
        this.catalog = catalog;
        this.revisions = revisions;
    }

    /** Among the lines that the user may see. */
    public List<Capability> list(Actor actor) {
        List<LineSummary> lines = catalog.allLines(actor);
        List<PlantLine> plant = lines.stream()
                .map(line -> {
                    MasterData data =
                            revisions.stored(line.id(), line.revision()).data();
                    return new PlantLine(
                            line.name(), data.line(), data.workingTime().daysPerYear(), false);
                })
                .toList();
        Function<Integer, LineName> named =
                index -> new LineName(lines.get(index).id(), lines.get(index).name());
        return SharedProduct.of(plant).stream()
                .map(product -> {
                    List<Integer> makers = product.makers();
                    return new Capability(
                            product.code(),
                            makers.stream().map(named).toList(),
                            product.lines().stream()
                                    .filter(line -> !makers.contains(line))
                                    .map(named)
                                    .toList());
                })
                .toList();
    }

    /**
     * The lines between which a product with zero demand opens a way. Lines that merely make the same code are left
     * out, since unrelated tables often share codes.
     */
    public static List<Long> linked(List<Capability> capabilities) {
        return capabilities.stream()
                .filter(product -> !product.possibleOn().isEmpty())
                .flatMap(product -> Stream.concat(product.madeOn().stream(), product.possibleOn().stream()))
                .map(LineName::lineId)
                .distinct()
                .toList();
    }

    /**
     * Lists another line's product on a line with zero demand, in a new revision. Its other figures are copied, per year
     * where they depend on time. OEE, yield and batch size belong to a line, and are not.
     *
     * @param setup in the working days of the line that gets the product
     */
    public Revision add(Actor actor, long lineId, String code, long fromLineId, double ratePerDay, Setup setup) {
        actor.require("change a line's data", Role.SCHEDULER);
        Revision target = revisions.current(actor, lineId);
        MasterData source = revisions.current(actor, fromLineId).data();
        if (target.line().has(code)) {
            throw Refusal.conflict(catalog.line(actor, lineId).name() + " already lists " + code
                    + ". Edit it among that line's products.");
        }
        Product known = source.line().product(code);
        double longerYear =
                target.data().workingTime().daysPerYear() / source.workingTime().daysPerYear();
        Limits limits = new Limits(
                0,
                known.limits().minLot(),
                known.limits().maxLot(),
                known.limits().maxIntervalDays() * longerYear);
        Product listed = new Product(
                        code,
                        0,
                        ratePerDay,
                        setup.days(),
                        setup.cost(),
                        known.holdingCostPerDay() / longerYear,
                        known.serviceLevel(),
                        limits,
                        known.family(),
                        known.packSize())
                .withDetails(known.details().withEfficiency(1, 1).withBatchSize(0));
        List<Product> products = Stream.concat(target.line().products().stream(), Stream.of(listed))
                .toList();
        return revisions
                .save(
                        actor,
                        lineId,
                        target.number(),
                        target.data().withProducts(products),
                        "The line can also make " + code + ".")
                .revision();
    }
}
