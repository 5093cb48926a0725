"""Tables of points as surveyors save them: text files and spreadsheets."""
