console.log('svsim');
