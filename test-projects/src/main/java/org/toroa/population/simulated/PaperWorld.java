package org.toroa.population.simulated;

/**
 * What {@link PaperModel} is given. Months count from the start of the model's year, and only fished cells are listed.
 *
 * @param season its length in months
 * @param adultAge from which a bird has the adults' natural mortality
 * @param usualReturn of successful, then failed breeders
 * @param returnRates the same by year
 * @param atSea the share of birds in a cell: by category, sex, month and cell
 * @param effort hooks or hours, by fleet, month from the start, and cell
 * @param covariates each by year
 */
@SuppressWarnings("ArrayRecordComponent")
record PaperWorld(
        int season,
        double[] bredByAge,
        int adultAge,
        boolean inherited,
        double[] usualReturn,
        double[][] returnRates,
        double[][][][] atSea,
        double[][][] effort,
        double[][] covariates) {
    int years() {
        return returnRates.length;
    }

    int cells() {
        return effort[0][0].length;
    }
}
