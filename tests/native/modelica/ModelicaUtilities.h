/* The two functions of a Modelica tool that the bridge uses. host.c defines them. */
void ModelicaFormatMessage(const char *format, ...) __attribute__((format(printf, 1, 2)));
void ModelicaFormatError(const char *format, ...) __attribute__((format(printf, 1, 2), noreturn));
