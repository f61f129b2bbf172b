#include "cli/games.h"

const command *const game_commands[] = {&check_command, &eval_command,
                                        &theorems_command, NULL};
