#!/bin/sh
echo "Backup Buddy is installed."
