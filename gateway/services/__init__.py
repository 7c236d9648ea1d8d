"""What a broker uses besides order entry. Each service adds itself to a venue."""
