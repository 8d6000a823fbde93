declare module 'ion-rangeslider';
