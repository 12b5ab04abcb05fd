package dev.vitrine.bootstrap.cli;

import static java.util.stream.Collectors.joining;

import dev.vitrine.application.call.ErrorMapper;

/** A command cannot go on. The message is one line for the person who ran it. */
final class CommandFailed extends RuntimeException {
    /** The command line's own error mapper. */
    static final ErrorMapper<CommandFailed> MAPPER = (failures, messages) ->
            new CommandFailed(failures.stream().map(messages::of).collect(joining("; ")));

    CommandFailed(String message) {
        super(message);
    }
}
