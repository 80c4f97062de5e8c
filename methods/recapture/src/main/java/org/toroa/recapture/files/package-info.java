/** Reads histories and sightings, in each layout that they come in. */
@API(status = API.Status.INTERNAL)
package org.toroa.recapture.files;

import org.apiguardian.api.API;
