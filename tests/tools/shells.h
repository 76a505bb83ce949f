/* Federations and models of shell scripts, for the tests of rti run. */
#ifndef TOOLS_SHELLS_H
#define TOOLS_SHELLS_H

/* Writes federation.json, in which "a" runs the first script and "b" the second. It also makes a
 * named pipe, "gate", through which one can wait for the other. */
void write_shells(const char *a, const char *b);

/* Writes the program "model", which answers rti's questions as a model of that many federates
 * does, and in a run does the script. There, $2 is the federate's index. It also makes "gate". */
void write_shell_model(int federates, const char *script);

/* An executable file. */
void write_program(const char *path, const char *text);

#endif
