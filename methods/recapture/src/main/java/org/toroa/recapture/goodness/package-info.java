/** The tests of fit. */
@API(status = API.Status.INTERNAL)
package org.toroa.recapture.goodness;

import org.apiguardian.api.API;
