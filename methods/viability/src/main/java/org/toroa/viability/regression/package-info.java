/** Fits a project's regressions, whose coefficients become vital rates. */
@API(status = API.Status.INTERNAL)
package org.toroa.viability.regression;

import org.apiguardian.api.API;
