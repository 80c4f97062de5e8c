/** What the tests of several modules share. */
@API(status = API.Status.INTERNAL)
package org.toroa.testing;

import org.apiguardian.api.API;
