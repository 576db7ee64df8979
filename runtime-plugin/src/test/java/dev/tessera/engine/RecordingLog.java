package dev.tessera.engine;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** A logger that keeps what it is told. */
public final class RecordingLog extends Logger {
    public final List<String> lines = new CopyOnWriteArrayList<>();
    public final List<Throwable> errors = new CopyOnWriteArrayList<>();

    public RecordingLog() {
        super(null, null);
        setLevel(Level.ALL);
    }

    @Override
    public void log(LogRecord record) {
        lines.add(record.getMessage());
        if (record.getThrown() != null) {
            errors.add(record.getThrown());
        }
    }
}
