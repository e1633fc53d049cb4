package lending.web;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;

public record Suggestion(@NotBlank String title, @JsonProperty("by") String author, @Min(1) Integer copies) {}
