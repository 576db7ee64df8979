package dev.tessera.engine.show;

import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.transport.Display;
import dev.tessera.engine.transport.ItemForm;
import dev.tessera.geometry.Pose;
import dev.tessera.geometry.Rotation;
import dev.tessera.manifest.Skin;
import java.util.List;

/** Heads of no size beside a player. Their client fetches a skin when it first draws it, however small. */
public final class WarmUp extends Task {
    private static final int TICKS = 10;

    private final Audience audience;
    private int age;

    private WarmUp(Stage stage, BlockPos at) {
        super(stage, at, "Warm-up");
        this.audience = new Audience(stage, at, viewer -> {});
    }

    public static void start(Stage stage, BlockPos at, Viewer viewer, List<Skin> skins) {
        Pose unseen = new Pose(0, 0, 0, 0, Rotation.of(0));
        List<Display> displays =
                skins.stream().map(skin -> new Display(skin, unseen)).toList();
        WarmUp warmUp = new WarmUp(stage, at);
        warmUp.audience.spawn(displays, 0, List.of(new Guest(viewer, ItemForm.HEAD)));
        warmUp.schedule();
    }

    @Override
    protected boolean step(long now) {
        audience.dismissAbsent();
        return !audience.isEmpty() && ++age < TICKS;
    }

    @Override
    protected void release() {
        audience.close();
    }
}
