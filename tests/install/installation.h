/* An installation in the test's folder. */
#ifndef INSTALL_INSTALLATION_H
#define INSTALL_INSTALLATION_H

/* Installs, and moves the installation to "moved prefix". Sets $CMAKE, $CC and $SOURCE. */
void install(void);

/* Returns the script's output, and fails the test if one of its commands fails. */
const char *shell(const char *script);

#endif
